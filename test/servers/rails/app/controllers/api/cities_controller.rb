class Api::CitiesController < ActionController::API
  def index
    render json: page_of(City.listed(request.query_parameters))
  end

  def show
    render json: City.find(params[:id])
  end

  private

  def page_of(cities)
    paginate(cities)
  end
end
