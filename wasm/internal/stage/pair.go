//go:build js && wasm

package stage

import (
	"errors"

	"github.com/paretoscope/paretoscope/internal/plotting/scene"
	"github.com/paretoscope/paretoscope/internal/trace"
)

// A Story is a scene, or a pair of them on one timeline.
type Story interface {
	scene.Drawing
	Len() int
	MainSteps() []int
	Thinned() trace.Level
	Step(number int) scene.Step
	Legend(v scene.View) []scene.LegendEntry
}

// Story returns what the address holds: a pair if it has been fed as one, or else a scene.
func (s *Stage) Story(a Address) Story {
	if pair := s.pairs[a.Scene]; pair != nil {
		return pair
	}
	return s.Scene(a)
}

// Pair returns the addressed pair, which is empty at first.
func (s *Stage) Pair(a Address) *scene.Pair {
	if s.pairs == nil {
		s.pairs = map[int]*scene.Pair{}
	}
	if s.pairs[a.Scene] == nil {
		s.pairs[a.Scene] = &scene.Pair{}
	}
	return s.pairs[a.Scene]
}

type sideRequest struct {
	Address
	Side int `json:"side"`
}

// appendSide is append for one side of a pair. An empty batch ends the side.
func (s *Stage) appendSide(r sideRequest, batch []byte) (growth, error) {
	if r.Side != 0 && r.Side != 1 {
		return growth{}, errors.New("a pair has the sides 0 and 1")
	}
	events, err := trace.Unmarshal(batch)
	if err != nil {
		return growth{}, err
	}
	pair := s.Pair(r.Address)
	known := len(pair.MainSteps())
	for _, e := range events {
		pair.Add(r.Side, e)
	}
	if len(events) == 0 {
		pair.End(r.Side)
	}
	return growthOf(pair, known), nil
}

func (s *Stage) standings(r ViewRequest, _ []byte) ([2]scene.Standing, error) {
	return s.Pair(r.Address).Standings(r.View.Step, r.View.Inner), nil
}

func (s *Stage) curves(a Address, _ []byte) ([2]scene.Curve, error) { return s.Pair(a).Curves(), nil }
