class Talk < ActiveRecord::Base
  belongs_to :event

  validates :title, presence: true
  validates :minutes, numericality: { only_integer: true }
end
