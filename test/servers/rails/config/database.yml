production:
  adapter: sqlite3
  database: <%= File.join(ENV.fetch("APP_STORAGE"), "database.sqlite3") %>
  timeout: 5000
