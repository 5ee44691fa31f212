package main

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"path"
	"regexp"
	"strconv"
	"strings"

	"github.com/paretoscope/paretoscope/internal/examples"
	"github.com/paretoscope/paretoscope/internal/lesson"
	"github.com/paretoscope/paretoscope/internal/lesson/perform"
	"github.com/paretoscope/paretoscope/internal/plotting/figure"
	"github.com/paretoscope/paretoscope/internal/plotting/scene"
)

// A listing is a lesson as web/src/lessons/listing.ts reads it.
type listing struct {
	Name    string `json:"name"`
	Title   string `json:"title"`
	Summary string `json:"summary"`
	Text    string `json:"text"`
}

// addGallery adds the lessons, and a thumbnail of a real run for each lesson and example.
func (s site) addGallery() error {
	all, err := examples.All()
	if err != nil {
		return err
	}
	for _, e := range all {
		run, err := perform.Run(context.Background(), lesson.Request{Model: e.Text, Method: e.Method, Set: e.Set})
		if err == nil {
			err = s.addThumbnails("example-"+strings.TrimSuffix(e.File, path.Ext(e.File)), run, scene.View{Step: busyStep(run)})
		}
		if err != nil {
			return fmt.Errorf("the example %s: %w", e.File, err)
		}
	}
	lessons, err := examples.Lessons()
	if err != nil {
		return err
	}
	listings := make([]listing, len(lessons))
	for i, l := range lessons {
		if listings[i], err = s.addLesson(l); err != nil {
			return fmt.Errorf("the lesson %s: %w", l.Name, err)
		}
	}
	s["lessons.json"], err = json.Marshal(listings)
	return err
}

func (s site) addLesson(l examples.Lesson) (listing, error) {
	script, runs, err := perform.Lesson(context.Background(), l.Text)
	if err != nil {
		return listing{}, err
	}
	// The last stop sums the lesson up, so its picture is the one to know the lesson by.
	slide := script.Stops[len(script.Stops)-1].Slide
	view := scene.View{Step: slide.Step, Layers: slide.Layers, Zoom: slide.Zoom, Weight: slide.Weight}
	return listing{l.Name, script.Title, script.Summary, l.Text}, s.addThumbnails("lesson-"+l.Name, runs[slide.Run], view)
}

// busyStep is one at which most of the frontier is there, and the method is still seen at work.
func busyStep(run *scene.Scene) int {
	mains := run.MainSteps()
	return mains[(len(mains)-1)*4/5]
}

// mostDots is how many feasible points a thumbnail can show before they are only a texture.
const mostDots = 100

func (s site) addThumbnails(name string, run *scene.Scene, view scene.View) error {
	layers := map[scene.Layer]bool{}
	maps.Copy(layers, view.Layers)
	layers["plane"], layers["tree"], layers["inset"], view.Layers = false, false, false, layers
	if len(run.Survey().Points) > mostDots {
		layers["feasible"] = false
	}
	view.Width, view.Height, view.Scale = 320, 190, 0.85
	for _, theme := range []string{"light", "dark"} {
		view.Dark = theme == "dark"
		file, layout, err := figure.Draw(run, view, figure.SVG)
		if err != nil {
			return err
		}
		if layout.Objectives == nil {
			return errors.New("there is no frontier to draw")
		}
		s["gallery/"+name+"-"+theme+".svg"] = thumbnailOf(string(file), *layout.Objectives)
	}
	return nil
}

var (
	svgHead     = regexp.MustCompile(`(?s)^.*?<svg .*?>`)
	svgText     = regexp.MustCompile(`(?s)(<path [^>]*fill-opacity:0\.8\d*" />\s*)?<g transform="[^"]*">\s*<text .*?</text>\s*</g>\s*`) // with a label's paper
	longDecimal = regexp.MustCompile(`\d+\.\d{3,}`)
)

// thumbnailOf cuts a figure down to the inside of its axes. Words would be too small to read, so they go.
func thumbnailOf(svg string, p scene.Panel) []byte {
	const points, rim = 0.75, 1.5 // to a pixel; and the pixels that the axes' lines take
	box := []float64{p.Left + rim, p.Top, p.Right - p.Left - rim, p.Bottom - p.Top - rim}
	svg = svgHead.ReplaceAllLiteralString(svgText.ReplaceAllString(svg, ""), fmt.Sprintf(
		`<svg xmlns="http://www.w3.org/2000/svg" viewBox="%g %g %g %g" preserveAspectRatio="xMidYMid slice">`,
		points*box[0], points*box[1], points*box[2], points*box[3]))
	return []byte(longDecimal.ReplaceAllStringFunc(svg, func(digits string) string {
		v, _ := strconv.ParseFloat(digits, 64)
		return strconv.FormatFloat(v, 'f', 2, 64)
	}))
}
