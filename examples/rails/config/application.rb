require "rails"
require "active_record/railtie"
require "action_controller/railtie"
require "action_view/railtie"
require "sprockets/railtie"
require "sassc/rails"
require "kaminari"

APP_DIR = Pathname(__dir__).parent
ORIEL_DIR = APP_DIR.parent.parent
DATA_DIR = Pathname(ENV.fetch("DATA_DIR", APP_DIR / "tmp")).expand_path.tap(&:mkpath)
ENV["DATABASE_URL"] = "sqlite3:#{DATA_DIR / "db.sqlite3"}"

# The app runs in its data folder, where Oriel's dist stands as a user would have copied it.
{ "app" => APP_DIR / "app", "config" => APP_DIR / "config", "vendor/oriel" => ORIEL_DIR / "dist" }.each do |name, source|
  link = DATA_DIR / name
  link.parent.mkpath
  link.make_symlink(source) unless link.symlink?
end

module Events
  class Application < Rails::Application
    config.load_defaults 6.1
    config.root = DATA_DIR
    config.time_zone = "Berlin"
    config.eager_load = false
    config.cache_classes = true
    config.cache_store = :memory_store
    config.secret_key_base = SecureRandom.hex(64)
    config.hosts = ["127.0.0.1", "localhost"]
    config.logger = Logger.new($stderr)
    config.log_level = :warn

    config.public_file_server.enabled = true
    config.assets.compile = false
    config.assets.configure { |sprockets| sprockets.cache = Sprockets::Cache::MemoryStore.new }

    config.assets.paths << Rails.root.join("vendor/oriel")
    config.assets.precompile += %w[oriel.min.css oriel.min.js]

    config.assets.paths << ORIEL_DIR / "node_modules/@rails/ujs/app/assets/javascripts"
    config.assets.paths << ORIEL_DIR / "node_modules/@hotwired/turbo/dist"
    config.assets.precompile += %w[rails-ujs.js turbo.es2017-umd.js]
  end
end
