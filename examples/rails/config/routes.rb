Rails.application.routes.draw do
  root to: redirect("/events")
  resources :events do
    patch :rename, on: :member
  end
  resources :venues, only: %i[new create]
end
