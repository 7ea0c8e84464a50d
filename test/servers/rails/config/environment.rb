require "rails"
require "active_record/railtie"
require "active_job/railtie"
require "active_storage/engine"
require "action_controller/railtie"
require "kaminari"
require "api-pagination"

module Events
  class Application < Rails::Application
    config.load_defaults 6.1
    config.api_only = true
    config.root = File.expand_path("..", __dir__)
    config.cache_classes = true
    config.eager_load = false
    config.secret_key_base = SecureRandom.hex(64)
    config.logger = ActiveSupport::Logger.new($stdout)
    config.log_level = :warn
    config.cache_store = :null_store
    config.middleware.use ActionDispatch::Cookies
    config.middleware.use ActionDispatch::Session::CookieStore, key: "_events_session"

    # A background job would hold SQLite's lock while a test reads the file.
    config.active_job.queue_adapter = :inline
    config.active_storage.service = :local
    config.active_storage.service_configurations = {
      local: { service: "Disk", root: File.join(ENV.fetch("APP_STORAGE"), "storage") }
    }
  end
end

Rails.application.initialize!
