class Bare::EventsController < Api::EventsController
  private

  def page_of(events)
    events.page(params[:page])
  end
end
