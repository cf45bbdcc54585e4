class ApplicationController < ActionController::Base
  # ?turbo=1 swaps rails-ujs for Turbo until ?turbo=0.
  before_action { session[:turbo] = params[:turbo] == "1" if params.key?(:turbo) }
end
