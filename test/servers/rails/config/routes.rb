Rails.application.routes.draw do
  %i[api bare].each do |name|
    namespace name do
      resources :events
      resources :cities, only: %i[index show]
    end
  end

  get "private/events", to: "private#index"
end
