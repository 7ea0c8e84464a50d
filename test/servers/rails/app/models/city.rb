class City < ActiveRecord::Base
  include Listable

  SEARCHED = "name".freeze
  COLUMNS = %w[id name country].freeze
end
