class VenuesController < ApplicationController
  def new
    @venue = Venue.new
  end

  def create
    @venue = Venue.new(params.require(:venue).permit(:name, :address, :seats, :opened_on, :step_free))
    if @venue.save
      redirect_to events_path, notice: "Saved #{@venue.name}.", status: :see_other
    else
      render :new, status: :unprocessable_entity
    end
  end
end
