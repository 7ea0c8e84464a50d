Rails.application.routes.draw do
  %i[api bare].each do |name|
    namespace name do
      resources :events
      resources :cities, only: %i[index show]
    end
  end

  %i[ransack redirecting web].each { |name| namespace(name) { resources :events } }
  get "web/page", to: "web/events#page"
  get "web/sign-in", to: "web/events#sign_in"

  get "private/events", to: "private#index"
end
