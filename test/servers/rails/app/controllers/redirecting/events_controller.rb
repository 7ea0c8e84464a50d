# It redirects after a good write, as a scaffold's HTML branch does.
class Redirecting::EventsController < Api::EventsController
  def create
    event = Event.new(event_params)
    event.save ? redirect_to([:redirecting, event]) : render(json: event.errors, status: :unprocessable_entity)
  end

  def update
    saved = @event.update(event_params)
    saved ? redirect_to([:redirecting, @event]) : render(json: @event.errors, status: :unprocessable_entity)
  end

  # The event before it stands in for a parent, which a repeated DELETE would take too.
  def destroy
    @event.destroy
    redirect_to api_event_path(@event.id - 1)
  end
end
