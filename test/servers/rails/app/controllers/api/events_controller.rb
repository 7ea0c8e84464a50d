class Api::EventsController < ActionController::API
  before_action :set_event, only: %i[show update destroy]

  def index
    events = listed.preload(:speakers, :talks, photo_attachment: :blob)
    render json: page_of(events).map { |event| present(event) }
  end

  def show
    render json: present(@event)
  end

  def create
    @event = Event.new(event_params)

    if @event.save
      render json: present(@event), status: :created, location: url_for(action: :show, id: @event)
    else
      render json: @event.errors, status: :unprocessable_entity
    end
  end

  def update
    if @event.update(event_params)
      render json: present(@event)
    else
      render json: @event.errors, status: :unprocessable_entity
    end
  end

  def destroy
    @event.destroy
  end

  private

  def set_event
    @event = Event.find(params[:id])
  end

  def event_params
    params.require(:event).permit(
      :title, :status, :seats, :starts, :featured, :note, :site, :city_id, :photo,
      speaker_ids: [], details: {}, talks_attributes: %i[id title minutes _destroy]
    )
  end

  def listed
    Event.listed(request.query_parameters)
  end

  def page_of(events)
    paginate(events)
  end

  def present(event)
    event
      .as_json(methods: :speaker_ids, include: { talks: { only: %i[id title minutes] } })
      .merge(photo_url: (url_for(event.photo) if event.photo.attached?))
  end
end
