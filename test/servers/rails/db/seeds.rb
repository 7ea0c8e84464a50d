# Runs in the server's process, so that Rails boots only once.
rows = JSON.parse(File.read(File.join(ENV.fetch("APP_STORAGE"), "dataset.json")), symbolize_names: true)
events = rows[:events]
times = { created_at: Time.current, updated_at: Time.current }
speakers = Class.new(ActiveRecord::Base) { self.table_name = "events_people" }

ActiveRecord::Base.transaction do
  require_relative "schema"

  City.insert_all!(rows[:cities])
  Person.insert_all!(rows[:people])
  Event.insert_all!(events.map { |row| row.except(:city, :speakers, :talks).merge(city_id: row[:city], **times) })
  Talk.insert_all!(events.flat_map { |row| row[:talks].map { |talk| talk.merge(event_id: row[:id]) } })
  speakers.insert_all!(events.flat_map { |row| row[:speakers].map { |id| { event_id: row[:id], person_id: id } } })
end
