class Event < ActiveRecord::Base
  KINDS = { "Meetup" => "meetup", "Workshop" => "workshop", "Conference" => "conference" }.freeze
  PLACES = { "Online" => "online", "On site" => "onsite" }.freeze
  TOPICS = %w[Design Code Research].freeze

  has_many :talks, dependent: :destroy
  accepts_nested_attributes_for :talks, allow_destroy: true, limit: 20
  serialize :topics, JSON

  validates :title, :day, presence: true
  validates :email, format: URI::MailTo::EMAIL_REGEXP
  validates :kind, inclusion: KINDS.values
  validates :place, inclusion: PLACES.values
  validates :seats, numericality: { only_integer: true, greater_than_or_equal_to: 0 }

  def poster=(upload)
    self.poster_name = upload.original_filename
    self.poster_data = upload.read
  end
end
