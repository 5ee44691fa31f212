// Package trace defines the events that methods emit while they run.
//
// An event says what happened in the method's terms, and nothing of how to draw or word it. Points
// are in minimised coordinates, which [Started].Axes turns into the model's values. The same model,
// method and options always give the same events.
package trace

import (
	"reflect"

	"github.com/paretoscope/paretoscope/internal/frontier"
)

// An Event is one of this package's event types.
type Event interface{ Level() Level }

// Level says how an event shows in a replay.
type Level int

// The levels.
const (
	Detail Level = iota // no step of its own: it belongs to the step before it
	Main                // a step of the method
	Inner               // a step inside one of the method's steps
)

// Each event type embeds one of these.
type (
	detail struct{}
	main   struct{}
	inner  struct{}
)

func (detail) Level() Level { return Detail }
func (main) Level() Level   { return Main }
func (inner) Level() Level  { return Inner }

// Kind is the name of the event's type. Outlines refer to events by kind.
func Kind(e Event) string { return reflect.TypeOf(e).Name() }

// Point is a point of the objective plane.
type Point = frontier.Point

// A Solution is a point and, if the model has just two variables, their values.
type Solution struct {
	Z Point
	X []float64
}

// A Line is one line of a method's outline, with the kinds of events that happen on it.
type Line struct {
	Text   string   `json:"text"`
	Nested bool     `json:"nested"` // inside the method's loop
	Kinds  []string `json:"kinds"`
}

// Step returns an outline line for the given kinds of events.
func Step(text string, kinds ...Event) Line {
	line := Line{Text: text}
	for _, e := range kinds {
		line.Kinds = append(line.Kinds, Kind(e))
	}
	return line
}

// Loop is Step for a line inside the method's loop.
func Loop(text string, kinds ...Event) Line {
	line := Step(text, kinds...)
	line.Nested = true
	return line
}
