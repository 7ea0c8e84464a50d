# Writes need the CSRF token of the session, as in an app with views.
class Web::EventsController < Api::EventsController
  include ActionController::Cookies
  include ActionController::RequestForgeryProtection

  self.allow_forgery_protection = true
  protect_from_forgery with: :exception

  def page
    render content_type: "text/html", plain: <<~HTML
      <!doctype html><meta name="csrf-token" content="#{form_authenticity_token}" />
      <script type="module" src="/pipit/pipit.js"></script>
      <pipit-form src="/web/events" dialect="rails" item-id="30" fields='[{"name": "title"}]'></pipit-form>
    HTML
  end

  def sign_in
    reset_session
    form_authenticity_token
    head :no_content
  end
end
