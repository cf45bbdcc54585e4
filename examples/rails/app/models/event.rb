class Event < ActiveRecord::Base
  KINDS = { "Meetup" => "meetup", "Workshop" => "workshop", "Conference" => "conference" }.freeze
  PLACES = { "Online" => "online", "On site" => "onsite" }.freeze
  TOPICS = %w[Design Code Research].freeze
  LANGUAGES = %w[Czech Dutch Greek].freeze

  has_many :talks, dependent: :destroy
  accepts_nested_attributes_for :talks, allow_destroy: true, limit: 20
  serialize :topics, JSON
  serialize :languages, JSON

  validates :title, :day, presence: true
  validates :email, format: URI::MailTo::EMAIL_REGEXP
  validates :kind, inclusion: KINDS.values
  validates :place, inclusion: PLACES.values
  validates :seats, numericality: { only_integer: true, greater_than_or_equal_to: 0 }

  # Rails posts a blank with each list, so that one can be emptied.
  before_validation { [topics, languages].each { |list| list&.delete("") } }

  # A password field is printed empty, so an empty one means no change.
  def access_code=(code)
    super if code.present?
  end

  def poster=(upload)
    self.poster_name = upload.original_filename
    self.poster_data = upload.read
  end
end
