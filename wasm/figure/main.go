//go:build js && wasm

// Figure is the module that exports figures, and draws the picture where there is no WebGL.
package main

import (
	"github.com/paretoscope/paretoscope/internal/plotting/figure"
	"github.com/paretoscope/paretoscope/wasm/internal/bridge"
	"github.com/paretoscope/paretoscope/wasm/internal/stage"
)

type request struct {
	stage.ViewRequest
	Format figure.Format `json:"format"`
}

func main() {
	var s stage.Stage
	module := s.Module()
	module["figure"] = bridge.Func(func(r request, _ []byte) (bridge.Reply, error) {
		file, layout, err := figure.Draw(s.Story(r.Address), r.View, r.Format)
		return bridge.Reply{Value: layout, Bytes: file}, err
	})
	module.Offer()
	select {}
}
