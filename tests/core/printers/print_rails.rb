# Prints values through Rails' ERB. Only English comes with Rails; the other formats are set as an app sets them.
require "action_view"
require "active_support/all"

Time.zone = "Berlin"
I18n.available_locales = %i[en de fr ja]
{ de: ["%d.%m.%Y", ",", "."], fr: ["%d/%m/%Y", ",", " "], ja: ["%Y/%m/%d", ".", ","] }.each do |locale, (date, separator, delimiter)|
  I18n.backend.store_translations(locale, date: { formats: { default: date } }, number: { format: { separator: separator, delimiter: delimiter } })
end

days = [Date.new(2027, 3, 4), Date.new(2027, 11, 14)]
locals = { day: days.first, days: days, moment: Time.zone.local(2027, 9, 4, 14, 5) }
sources = {
  day: ["day", "l(day)", "day.to_s(:long)"],
  moment: ["moment", "moment.to_datetime", "moment.iso8601", "moment.to_s(:long)", "moment.inspect"],
  days: ["days", "days.to_set", "days.to_json", "days.map(&:in_time_zone)", "days.map { l(_1) }.join(', ')"],
  span: ["days.first..days.last", "[days.first..days.last]", "[days.first...days.last + 1]"],
  weekdays: ["[6, 0]"],
  number: ["10_000", "number_with_delimiter(10_000)"],
  bytes: ["2.5.megabytes"],
  size: ["number_to_human_size(2.5.megabytes)"]
}

view = ActionView::Base.with_empty_template_cache.empty
prints = I18n.available_locales.flat_map do |locale|
  I18n.with_locale(locale) do
    sources.flat_map do |kind, expressions|
      expressions.map { |expression| [locale, kind, view.render(inline: "<%== (#{expression}) %>", locals: locals)] }
    end
  end
end
puts JSON.generate(prints)
