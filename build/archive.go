package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"errors"
	"io/fs"
	"path"
	"time"
)

// An archive is files in one top folder. Its bytes depend on nothing else, so a release can be built again and compared.
type archive struct {
	top     string
	files   site
	program string // the name of the file that may be run, if any
}

var archiveTime = time.Date(2000, 1, 1, 0, 0, 0, 0, time.UTC)

func (a archive) mode(name string) fs.FileMode {
	if name == a.program {
		return 0o755
	}
	return 0o644
}

func (a archive) zip() ([]byte, error) {
	var packed bytes.Buffer
	w := zip.NewWriter(&packed)
	for _, name := range a.files.names() {
		header := &zip.FileHeader{Name: path.Join(a.top, name), Method: zip.Deflate, Modified: archiveTime}
		header.SetMode(a.mode(name))
		file, err := w.CreateHeader(header)
		if err == nil {
			_, err = file.Write(a.files[name])
		}
		if err != nil {
			return nil, err
		}
	}
	err := w.Close()
	return packed.Bytes(), err
}

func (a archive) tarGz() ([]byte, error) {
	var packed bytes.Buffer
	compressor := gzip.NewWriter(&packed)
	w := tar.NewWriter(compressor)
	for _, name := range a.files.names() {
		err := w.WriteHeader(&tar.Header{Name: path.Join(a.top, name), Size: int64(len(a.files[name])), Mode: int64(a.mode(name)), ModTime: archiveTime})
		if err == nil {
			_, err = w.Write(a.files[name])
		}
		if err != nil {
			return nil, err
		}
	}
	err := errors.Join(w.Close(), compressor.Close())
	return packed.Bytes(), err
}
