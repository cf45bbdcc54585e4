class Talk < ActiveRecord::Base
  belongs_to :event
  validates :subject, presence: true
end
