require_relative "config/environment"
require_relative "db/seeds"

run Rails.application
