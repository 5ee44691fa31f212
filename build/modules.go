package main

import (
	"bytes"
	"compress/gzip"
	"crypto/sha256"
	"fmt"
	"os"
	"path/filepath"
)

// cache holds what is built on the way to the site.
var cache = filepath.Join("bin", "site")

var (
	modules = []string{"solver", "canvas", "figure"}
	wasm    = []string{"GOOS=js", "GOARCH=wasm"}
	// cold packages are in no solver's loop. Without inlining, they are a good deal smaller.
	cold = []string{
		"bufio", "bytes", "compress/...", "context", "encoding/...", "fmt", "io/...", "os", "reflect", "regexp/...", "strconv", "strings", "syscall", "time", "unicode", "math/big", "internal/poll", "golang.org/x/text/...",
		"./engine", "./engine/format", "./engine/generate", "./engine/internal/diagnose", "./engine/internal/survey", "./engine/trace",
		"./engine/internal/benders", "./engine/internal/epsilon", "./engine/internal/knapsack", "./engine/model", "./engine/internal/mixed", "./engine/internal/twophase", "./engine/internal/weighted", "./internal/...", "./wasm/...",
	}
)

func (s site) addModules() error {
	args := []string{"build", "-trimpath", "-buildvcs=false", "-ldflags=-s -w", "-o", cache + string(filepath.Separator)}
	for _, pattern := range cold {
		args = append(args, "-gcflags="+pattern+"=-l")
	}
	for _, name := range modules {
		args = append(args, "./wasm/"+name)
	}
	if _, err := output(wasm, "go", args...); err != nil {
		return err
	}
	for _, name := range modules {
		var err error
		if s[name+".wasm.gz"], err = compressed(filepath.Join(cache, name)); err != nil {
			return err
		}
	}
	return nil
}

// compressed returns the file in gzip. That takes seconds, so the last result is kept, with the
// file's hash as its comment.
func compressed(path string) ([]byte, error) {
	plain, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	hash := fmt.Sprintf("%x", sha256.Sum256(plain))
	kept, _ := os.ReadFile(path + ".gz")
	if r, err := gzip.NewReader(bytes.NewReader(kept)); err == nil && r.Comment == hash {
		return kept, nil
	}
	var packed bytes.Buffer
	w, _ := gzip.NewWriterLevel(&packed, gzip.BestCompression) // the level is valid, and a buffer takes all
	w.Comment = hash
	_, _ = w.Write(plain)
	_ = w.Close()
	return packed.Bytes(), os.WriteFile(path+".gz", packed.Bytes(), 0o644)
}

// checkSizes guards what a visitor must download, from a host that compresses nothing.
func (s site) checkSizes() error {
	page, err := os.ReadFile("index.html")
	if err != nil {
		return err
	}
	total := len(page)
	for _, stage := range []struct {
		name  string
		files []string
		limit int
	}{
		{"result", []string{"main.js", "page.css", "icon.svg", "worker.js", "solver.wasm.gz"}, 2_000_000},
		{"picture", []string{"editor.js", "canvas.html", "frame.js", "canvas.wasm.gz"}, 6_000_000},
	} {
		for _, name := range stage.files {
			total += len(s[name])
		}
		fmt.Printf("%.2f MB before the first %s\n", float64(total)/1e6, stage.name)
		if total > stage.limit {
			return fmt.Errorf("that is over the limit of %d MB", stage.limit/1e6)
		}
	}
	return nil
}
