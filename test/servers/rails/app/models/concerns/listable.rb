# Search, filters and sort from the query string, over the model's SEARCHED and COLUMNS. Other names are ignored.
module Listable
  extend ActiveSupport::Concern

  COMPARISONS = { "gte" => :gteq, "lte" => :lteq, "gt" => :gt, "lt" => :lt }.freeze

  class_methods do
    def listed(parameters)
      parameters = parameters.compact_blank
      conditions = parameters.filter_map { |key, value| condition(key, value) }
      conditions.reduce(all, :where).order(ordering(parameters[:sort].to_s).presence || :id)
    end

    private

    # `city` and `city_id` name the same column.
    def listed_column(name)
      ([name, "#{name}_id"] & self::COLUMNS).first
    end

    def condition(key, value)
      name, lookup = key == "search" ? [self::SEARCHED, "icontains"] : key.split("__", 2)
      return unless (column = listed_column(name))

      field = arel_table[column]
      case lookup
      when nil then { column => value }
      when "icontains" then field.matches("%#{sanitize_sql_like(value.to_s)}%", "\\")
      when "isnull" then ActiveModel::Type::Boolean.new.cast(value) ? field.eq(nil) : field.not_eq(nil)
      when *COMPARISONS.keys then field.public_send(COMPARISONS[lookup], value)
      end
    end

    def ordering(sort)
      sort.split(",").filter_map do |term|
        column = listed_column(term.delete_prefix("-"))
        { column => term.start_with?("-") ? :desc : :asc } if column
      end
    end
  end
end
