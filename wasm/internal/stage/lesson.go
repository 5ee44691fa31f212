//go:build js && wasm

package stage

import (
	"errors"

	"github.com/paretoscope/paretoscope/internal/lesson"
	"github.com/paretoscope/paretoscope/internal/plotting/scene"
	"github.com/paretoscope/paretoscope/wasm/internal/bridge"
)

// A lessonRequest is a lesson's file and, once they are solved, the scenes of its runs.
type lessonRequest struct {
	Text   string `json:"text"`
	Scenes []int  `json:"scenes"`
}

func placed(err error) error {
	if e, ok := errors.AsType[*lesson.Error](err); ok {
		return bridge.PlacedError{Message: e.Message, Line: e.Line, Column: e.Column}
	}
	return err
}

func lessonRuns(r lessonRequest, _ []byte) ([]lesson.Run, error) {
	l, err := lesson.Read(r.Text)
	if err != nil {
		return nil, placed(err)
	}
	return l.Runs, nil
}

func (s *Stage) lessonScript(r lessonRequest, _ []byte) (*lesson.Script, error) {
	l, err := lesson.Read(r.Text)
	if err != nil {
		return nil, placed(err)
	}
	var scenes []*scene.Scene
	for _, number := range r.Scenes {
		scenes = append(scenes, s.Scene(Address{number}))
	}
	script, err := l.Resolve(scenes)
	return script, placed(err)
}
