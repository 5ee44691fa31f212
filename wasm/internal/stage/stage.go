//go:build js && wasm

// Package stage is what the canvas and the figure modules share: a scene that the page fills with
// events and asks about. Either module can therefore drive the timeline and the captions.
package stage

import (
	"fmt"

	"github.com/paretoscope/paretoscope/internal/plotting/scene"
	"github.com/paretoscope/paretoscope/internal/trace"
	"github.com/paretoscope/paretoscope/wasm/internal/bridge"
)

// A Stage holds numbered scenes, so that one module can draw for several runs.
type Stage struct {
	scenes map[int]*scene.Scene
	pairs  map[int]*scene.Pair
}

// An Address names a scene in a request.
type Address struct {
	Scene int `json:"scene"`
}

// Scene returns the addressed scene, which is empty at first.
func (s *Stage) Scene(a Address) *scene.Scene {
	if s.scenes == nil {
		s.scenes = map[int]*scene.Scene{}
	}
	if s.scenes[a.Scene] == nil {
		s.scenes[a.Scene] = &scene.Scene{}
	}
	return s.scenes[a.Scene]
}

// Module returns the functions that both modules offer.
func (s *Stage) Module() bridge.Module {
	return bridge.Module{
		"clear":        bridge.Func(s.clear),
		"append":       bridge.Func(s.append),
		"steps":        bridge.Func(s.steps),
		"legend":       bridge.Func(s.legend),
		"nodes":        bridge.Func(func(a Address, _ []byte) ([]scene.Node, error) { return s.Scene(a).Nodes(), nil }),
		"lessonRuns":   bridge.Func(lessonRuns),
		"lessonScript": bridge.Func(s.lessonScript),
		"unexplored":   bridge.Func(s.unexplored),
		"appendSide":   bridge.Func(s.appendSide),
		"standings":    bridge.Func(s.standings),
		"curves":       bridge.Func(s.curves),
	}
}

func (s *Stage) clear(a Address, _ []byte) (any, error) {
	delete(s.scenes, a.Scene)
	delete(s.pairs, a.Scene)
	return nil, nil
}

type growth struct {
	Steps    int          `json:"steps"`
	Nodes    int          `json:"nodes"`
	NewMains []int        `json:"newMains"`
	Method   string       `json:"method"`
	Outline  []trace.Line `json:"outline"`
	Thinned  string       `json:"thinned"`
}

func (s *Stage) append(a Address, batch []byte) (growth, error) {
	events, err := trace.Unmarshal(batch)
	if err != nil {
		return growth{}, err
	}
	sc := s.Scene(a)
	known := len(sc.MainSteps())
	for _, e := range events {
		sc.Add(e)
	}
	g := growthOf(sc, known)
	g.Nodes = len(sc.Nodes())
	g.Method, g.Outline = sc.Method()
	return g, nil
}

// growthOf describes a story of which the page knows so many main steps.
func growthOf(story Story, known int) growth {
	thinned := map[trace.Level]string{trace.Inner: "inner", trace.Main: "main"}[story.Thinned()]
	return growth{Steps: story.Len(), NewMains: append([]int{}, story.MainSteps()[known:]...), Thinned: thinned}
}

type stepsRequest struct {
	Address
	Steps []int `json:"steps"`
}

func each[S Story, T any](sc S, r stepsRequest, describe func(S, int) T) ([]T, error) {
	all := make([]T, len(r.Steps))
	for i, number := range r.Steps {
		if number < 0 || number >= sc.Len() {
			return nil, fmt.Errorf("there is no step %d", number)
		}
		all[i] = describe(sc, number)
	}
	return all, nil
}

func (s *Stage) steps(r stepsRequest, _ []byte) ([]scene.Step, error) {
	return each(s.Story(r.Address), r, Story.Step)
}

func (s *Stage) unexplored(r stepsRequest, _ []byte) ([]float64, error) {
	return each(s.Scene(r.Address), r, (*scene.Scene).Unexplored)
}

// A ViewRequest asks for a view of a scene.
type ViewRequest struct {
	Address
	View scene.View `json:"view"`
}

func (s *Stage) legend(r ViewRequest, _ []byte) ([]scene.LegendEntry, error) {
	return s.Story(r.Address).Legend(r.View), nil
}
