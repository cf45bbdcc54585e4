class EventsController < ApplicationController
  before_action(except: %i[index new create]) { @event = Event.find(params[:id]) }

  def index
    events = params[:kind].present? ? Event.where(kind: params[:kind]) : Event.all
    @events = events.order(id: :desc).page(params[:page]).per(5)
  end

  def new
    @event = Event.new
    render :edit
  end

  def create
    @event = Event.new
    save or_render: :edit
  end

  def update
    save or_render: :edit
  end

  def rename
    save or_render: :show
  end

  def destroy
    return redirect_to @event, alert: "A published event cannot be deleted.", status: :see_other if @event.published?

    @event.destroy
    redirect_to events_path, notice: "Deleted #{@event.title}.", status: :see_other
  end

  private

  def save(or_render:)
    if @event.update(event_params)
      redirect_to @event, notice: "Saved #{@event.title}.", status: :see_other
    else
      render or_render, status: :unprocessable_entity
    end
  end

  def event_params
    params.require(:event).permit(
      :title, :email, :website, :description, :kind, :place, :seats, :day, :poster, :published,
      :floor, :price, :doors_open, :on_sale, :access_code,
      topics: [], languages: [], talks_attributes: %i[id subject minutes _destroy]
    )
  end
end
