class Venue < ActiveRecord::Base
  validates :name, :address, presence: true
  validates :seats, numericality: { only_integer: true }
  validates :step_free, acceptance: { message: "access is required" }
  validate { errors.add(:opened_on, "must be in the past") unless opened_on&.past? }
end
