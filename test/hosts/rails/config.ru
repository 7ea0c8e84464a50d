# A Rails app in one file, whose form is made by Rails' own helpers.
require "rails"
require "active_record/railtie"
require "action_controller/railtie"

class Fairs < Rails::Application
  config.load_defaults 6.1
  config.root = __dir__
  config.eager_load = false
  config.cache_classes = true
  config.secret_key_base = SecureRandom.hex(64)
  config.logger = ActiveSupport::Logger.new($stdout)
  config.log_level = :warn
  config.cache_store = :null_store
  routes.append do
    resources :fairs, only: %i[edit update]
    resources :cities, only: %i[index show]
    mount Rack::Files.new(File.expand_path("../../../dist/browser", __dir__)), at: "/pipit"
  end
end
Rails.application.initialize!

ActiveRecord::Schema.define do
  create_table(:cities) { |table| table.string :name }
  create_table(:fairs) { |table| table.string :title, :slug; table.references :city }
  create_join_table :cities, :fairs
end

class City < ActiveRecord::Base; end

class Fair < ActiveRecord::Base
  belongs_to :city
  has_and_belongs_to_many :stops, class_name: "City"
  validates :city_id, exclusion: { in: [5], message: "is fully booked" }
end

class CitiesController < ActionController::API
  def index = render(json: City.where("name like ?", "%#{params[:search]}%"))
  def show = render(json: City.find(params[:id]))
end

class FairsController < ActionController::Base
  prepend_view_path __dir__
  before_action { @fair = Fair.find(params[:id]) }

  def edit = render("/form")

  def update
    saved = @fair.update(params.require(:fair).permit(:title, :slug, :city_id, stop_ids: []))
    saved ? redirect_to(edit_fair_path(@fair)) : render("/form", status: :unprocessable_entity)
  end
end

paris, = City.create!(%w[Paris Lyon Nantes Berlin Bonn].map { |name| { name: name } })
Fair.create!(city: paris, stops: [paris])

run Rails.application
