unless ActiveRecord::Base.connection.table_exists?(:events)
  ActiveRecord::Migration.verbose = false
  ActiveRecord::Schema.define do
    create_table :events do |t|
      t.string :title, :email, :website, :kind, :place, :topics, :poster_name
      t.text :description
      t.integer :seats
      t.date :day
      t.binary :poster_data
      t.boolean :published, default: false
    end

    create_table :talks do |t|
      t.references :event
      t.string :subject
      t.integer :minutes, default: 30
    end

    create_table :venues do |t|
      t.string :name
      t.text :address
      t.integer :seats
      t.date :opened_on
      t.boolean :step_free
    end
  end

  details = { email: "team@example.com", kind: "meetup", place: "online", seats: 40, day: "2030-05-01" }
  Event.insert_all((1..60).map { |number| { title: "Meetup #{number}", **details } })
end
