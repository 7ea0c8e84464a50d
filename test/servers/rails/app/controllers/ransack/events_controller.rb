# An app on Rails 8 with Ransack. Debian packages neither, so this reads parameters by their rules.
class Ransack::EventsController < Api::EventsController
  CONDITION = /\A(?<attribute>\w+?)_(?<predicate>eq|in|gteq|gt|lteq|lt|i_cont|cont|null)\z/

  private

  # As `params.expect`, which is `permit` and then `require`.
  def event_params
    super.presence || raise(ActionController::ParameterMissing, :event)
  end

  # As `Event.ransack(params[:q]).result`, which ignores whatever it does not know.
  def listed
    search = request.query_parameters.fetch(:q, {})
    conditions = search.filter_map { |key, value| condition(key, value) }
    sorts = Array(search[:s]).filter_map do |sort|
      name, direction = sort.split
      attribute(name)&.public_send(direction == "desc" ? :desc : :asc)
    end
    conditions.reduce(Event.left_joins(:city), :where).order(sorts.presence || :id)
  end

  def attribute(name)
    return Event.arel_table[name] if Event::COLUMNS.include?(name)

    City.arel_table[name.delete_prefix("city_")] if City::COLUMNS.any? { |column| name == "city_#{column}" }
  end

  def condition(key, value)
    return unless (parts = CONDITION.match(key)) && (field = attribute(parts[:attribute]))

    case parts[:predicate]
    when "in" then field.in(Array(value))
    when "cont", "i_cont" then field.matches("%#{Event.sanitize_sql_like(value)}%", "\\")
    when "null" then value == "true" ? field.eq(nil) : field.not_eq(nil)
    else field.public_send(parts[:predicate], Array(value).first)
    end
  end
end
