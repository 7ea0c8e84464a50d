# No token is accepted, so this gives the framework's own 401.
class PrivateController < ActionController::API
  include ActionController::HttpAuthentication::Token::ControllerMethods

  def index
    authenticate_or_request_with_http_token { false }
  end
end
