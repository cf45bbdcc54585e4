<?php

namespace App;

use Illuminate\Http\Request;
use Illuminate\Routing\Controller;
use Illuminate\Support\Arr;
use Illuminate\Validation\Rule;

class EventController extends Controller
{
    public function index(Request $request)
    {
        $events = Event::when($request->query('kind'), fn ($query, $kind) => $query->where('kind', $kind));

        return view('events.index', ['events' => $events->orderByDesc('id')->paginate(5)->onEachSide(1)]);
    }

    public function show(Event $event)
    {
        return view('events.show', ['event' => $event]);
    }

    public function create()
    {
        return $this->edit(new Event());
    }

    public function edit(Event $event)
    {
        return view('events.edit', ['event' => $event]);
    }

    public function store(Request $request)
    {
        return $this->update($request, new Event());
    }

    public function update(Request $request, Event $event)
    {
        $data = $request->validate([
            'title' => 'required|string|max:80',
            'email' => 'required|email:filter',
            'website' => 'nullable|url',
            'description' => 'nullable|string',
            'kind' => ['required', Rule::in(array_keys(Event::KINDS))],
            'place' => ['required', Rule::in(array_keys(Event::PLACES))],
            'topics' => 'array',
            'topics.*' => Rule::in(Event::TOPICS),
            'seats' => 'required|integer|min:0',
            'day' => 'required|date',
            'doors_open' => 'nullable|date_format:H:i',
            'on_sale' => 'nullable|date',
            'price' => 'nullable|numeric',
            'floor' => 'nullable|integer',
            'languages' => 'array',
            'languages.*' => Rule::in(Event::LANGUAGES),
            'access_code' => 'nullable|string',
            'poster' => 'nullable|file|max:1000',
            'talks' => 'array|max:5',
            'talks.*.subject' => 'required|string',
            'talks.*.minutes' => 'required|integer',
        ], [], ['talks.*.subject' => 'subject', 'talks.*.minutes' => 'minutes']);

        $event->fill(Arr::except($data, ['poster', 'talks', 'access_code']) + ['topics' => [], 'languages' => []]);
        // A password field is printed empty, so an empty one means no change.
        $event->access_code = $data['access_code'] ?? $event->access_code;
        $event->published = $request->boolean('published');
        if ($request->hasFile('poster')) {
            $event->poster_name = $data['poster']->getClientOriginalName();
            $event->poster_data = $data['poster']->get();
        }
        $event->save();
        $event->talks()->delete();
        $event->talks()->createMany($data['talks'] ?? []);

        return $this->saved($event);
    }

    public function rename(Request $request, Event $event)
    {
        $event->update($request->validateWithBag('rename', ['title' => 'required|string|max:80']));

        return $this->saved($event);
    }

    public function destroy(Event $event)
    {
        if ($event->published) {
            return redirect("/events/$event->id")->with('danger', 'A published event cannot be deleted.');
        }
        $event->talks()->delete();
        $event->delete();

        return redirect('/events')->with('success', "Deleted $event->title.");
    }

    private function saved(Event $event)
    {
        return redirect("/events/$event->id")->with('success', "Saved $event->title.");
    }
}
