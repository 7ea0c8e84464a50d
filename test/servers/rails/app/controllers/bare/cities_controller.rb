class Bare::CitiesController < Api::CitiesController
  private

  def page_of(cities)
    cities.page(params[:page])
  end
end
