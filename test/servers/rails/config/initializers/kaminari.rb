Kaminari.configure do |config|
  config.max_per_page = 100
end
