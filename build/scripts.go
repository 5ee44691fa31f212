package main

import (
	"encoding/json"
	"os"
	"path"
	"path/filepath"

	"github.com/paretoscope/paretoscope/assets"
)

const pageEntry = "web/src/main.ts"

var metafile = filepath.Join(cache, "bundle.json")

// addScripts bundles the page. Whatever it loads by import() becomes a chunk of its own.
func (s site) addScripts() error {
	examples, err := assets.Examples()
	if err != nil {
		return err
	}
	if err := supply("examples", examples); err != nil {
		return err
	}
	out := filepath.Join(cache, "scripts")
	if err := os.RemoveAll(out); err != nil {
		return err
	}
	for _, args := range [][]string{
		{pageEntry, "editor=web/src/model/codemirror.ts", "--splitting", "--chunk-names=[name]-[hash]", "--metafile=" + metafile},
		{"web/src/solver/worker.ts", "web/src/viewer/frame.ts", "web/styles/page.css"},
	} {
		if err := esbuild(append(args, "--minify", "--entry-names=[name]", "--outdir="+out)...); err != nil {
			return err
		}
	}
	return s.addFolder(out)
}

// supplied holds the JSON that scripts may import by a bare name; web/src/env.d.ts has the types.
var supplied = filepath.Join(cache, "supplied")

// supply lets the scripts import the value by the name.
func supply(name string, value any) error {
	text, err := json.Marshal(value)
	if err != nil {
		return err
	}
	return writeFile(filepath.Join(supplied, name+".json"), text)
}

func esbuild(args ...string) error {
	root, err := goroot()
	if err != nil {
		return err
	}
	args = append(args, "--bundle", "--format=esm", "--target=es2022", "--log-level=warning",
		"--alias:wasm-exec="+filepath.Join(root, "lib", "wasm", "wasm_exec.js"))
	_, err = output([]string{"NODE_PATH=" + supplied}, filepath.FromSlash("node_modules/.bin/esbuild"), args...)
	return err
}

// A bundle is esbuild's account of the page's chunks.
type bundle struct {
	Outputs map[string]struct {
		EntryPoint string
		Imports    []struct{ Path, Kind string }
	}
}

func readBundle() (b bundle, err error) {
	text, err := os.ReadFile(metafile)
	if err == nil {
		err = json.Unmarshal(text, &b)
	}
	return b, err
}

// chunksOf names the files that load with the source file. esbuild lists indirect imports too.
func (b bundle) chunksOf(source string) (names []string) {
	for file, chunk := range b.Outputs {
		if chunk.EntryPoint != source {
			continue
		}
		names = append(names, path.Base(file))
		for _, imported := range chunk.Imports {
			if imported.Kind == "import-statement" {
				names = append(names, path.Base(imported.Path))
			}
		}
	}
	return names
}
