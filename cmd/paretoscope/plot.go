package main

import (
	"context"
	"flag"
	"math"

	"github.com/paretoscope/paretoscope/internal/plotting/figure"
	"github.com/paretoscope/paretoscope/internal/plotting/scene"
	"github.com/paretoscope/paretoscope/internal/safefile"
	"github.com/paretoscope/paretoscope/internal/trace"
)

// A plot is the figure that solve was asked for, if any.
type plot struct {
	path   string
	format figure.Format
	step   int
	scene  scene.Scene
}

func plotFlags(flags *flag.FlagSet) *plot {
	p := &plot{}
	flags.Func("plot", "draw the frontier into a `FILE` ending in .svg, .png, .pdf or .tex", func(path string) (err error) {
		p.path = path
		p.format, err = figure.FormatOf(path)
		return err
	})
	flags.IntVar(&p.step, "step", 0, "with --plot, draw main step `N` of the run instead of its end")
	return p
}

// follow returns a context under which a run fills the plot's scene.
func (p *plot) follow(ctx context.Context, in *input) (context.Context, error) {
	switch {
	case p.path == "" && p.step != 0 || p.step < 0:
		return nil, usagef("--step takes a step from 1 on, and goes with --plot FILE")
	case p.path != "":
		ctx = trace.To(ctx, p.scene.Add)
	}
	return ctx, in.protect(p.path)
}

func (p *plot) write() error {
	if p.path == "" {
		return nil
	}
	view := scene.View{Step: math.MaxInt, Legend: true}
	if mains := p.scene.MainSteps(); p.step > 0 && p.step <= len(mains) {
		view.Step = mains[p.step-1]
	}
	file, _, err := figure.Draw(&p.scene, view, p.format)
	if err == nil {
		err = safefile.Write(p.path, file)
	}
	if err != nil {
		return cannot("write", p.path, err)
	}
	return nil
}
