class Event < ActiveRecord::Base
  include Listable

  SEARCHED = "title".freeze
  COLUMNS = %w[id title status seats starts featured note site city_id].freeze

  belongs_to :city, optional: true
  has_and_belongs_to_many :speakers, class_name: "Person"
  has_many :talks, dependent: :destroy, index_errors: true
  has_one_attached :photo

  accepts_nested_attributes_for :talks, allow_destroy: true

  validates :title, presence: true
  validates :status, inclusion: { in: %w[draft live archived] }
  validates :seats, numericality: { only_integer: true, greater_than_or_equal_to: 0 }
  validates :site, numericality: { only_integer: true }
  validates :featured, inclusion: { in: [true, false] }
  validates :city, presence: { message: :required }, if: :city_id?

  # This rule is here to show an error on the whole record.
  validate { errors.add(:base, "The note must not repeat the title") if note.present? && note == title }
end
