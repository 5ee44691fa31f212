//go:build js && wasm

// Canvas is the module that draws in the picture's frame.
package main

import (
	"syscall/js"

	"github.com/paretoscope/paretoscope/internal/plotting/canvas"
	"github.com/paretoscope/paretoscope/internal/plotting/scene"
	"github.com/paretoscope/paretoscope/wasm/internal/bridge"
	"github.com/paretoscope/paretoscope/wasm/internal/stage"
)

func main() {
	c, err := canvas.New()
	if err == nil {
		var s stage.Stage
		module := s.Module()
		module["draw"] = bridge.Func(func(r stage.ViewRequest, _ []byte) (scene.Layout, error) {
			return c.Show(s.Story(r.Address), r.View, js.Global().Get("devicePixelRatio").Float()), nil
		})
		module.Offer()
		err = c.Run()
	}
	// The page sees the module end, and falls back to the figure renderer.
	js.Global().Get("console").Call("warn", "The canvas has stopped: "+err.Error())
}
