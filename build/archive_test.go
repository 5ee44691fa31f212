package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"fmt"
	"io"
	"io/fs"
	"testing"
)

func TestArchivesKeepNamesModesAndContents(t *testing.T) {
	a := archive{top: "top", files: site{"run": []byte("code"), "docs/a.md": []byte("words")}, program: "run"}
	const want = "top/docs/a.md -rw-r--r-- words\ntop/run -rwxr-xr-x code\n"
	line := func(name string, mode fs.FileMode, r io.Reader) string {
		return fmt.Sprintln(name, mode, string(must(io.ReadAll(r))))
	}

	var inZip, inTar string
	zipped := must(a.zip())
	for _, f := range must(zip.NewReader(bytes.NewReader(zipped), int64(len(zipped)))).File {
		inZip += line(f.Name, f.Mode(), must(f.Open()))
	}
	r := tar.NewReader(must(gzip.NewReader(bytes.NewReader(must(a.tarGz())))))
	for h, err := r.Next(); err == nil; h, err = r.Next() {
		inTar += line(h.Name, h.FileInfo().Mode(), r)
	}
	if inZip != want || inTar != want {
		t.Errorf("the zip holds\n%sand the tar\n%s", inZip, inTar)
	}
}

func TestAnyChangeRenamesTheReleasesFolder(t *testing.T) {
	folders := map[string]bool{}
	for _, m := range []manifest{
		site{"a": []byte("1")}.manifest([]byte("page")),
		site{"a": []byte("2")}.manifest([]byte("page")),
		site{"b": []byte("1")}.manifest([]byte("page")),
		site{"a": []byte("1")}.manifest([]byte("other page")),
	} {
		folders[m.Folder] = true
	}
	if len(folders) != 4 {
		t.Errorf("four releases share the folders %v", folders)
	}
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}
