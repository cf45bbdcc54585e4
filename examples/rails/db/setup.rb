unless ActiveRecord::Base.connection.table_exists?(:events)
  ActiveRecord::Migration.verbose = false
  ActiveRecord::Schema.define do
    create_table :events do |t|
      t.string :title, :email, :website, :kind, :place, :topics, :languages, :access_code, :poster_name
      t.text :description
      t.integer :seats, :floor
      t.decimal :price, precision: 8, scale: 2
      t.date :day
      t.time :doors_open
      t.datetime :on_sale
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

  # One with every field filled.
  Event.create!(
    title: 'Spring "R&D" <days>', email: "spring@example.com", website: "https://example.com/spring?a=1&b=2",
    description: "Two days of talks.\r\nLunch is included.", kind: "conference", place: "onsite",
    topics: %w[Design Code], languages: %w[Czech Greek], seats: 1200, floor: 0, price: "1234.50", day: "2031-03-04",
    doors_open: "08:30", on_sale: Time.utc(2030, 7, 1, 22, 15, 45), access_code: "open sesame",
    poster_name: "spring.txt", poster_data: "Come", published: true,
    talks_attributes: [{ subject: "Opening", minutes: 15 }, { subject: "Forms that last", minutes: 45 }]
  )
end
