// Package archive unpacks zip and gzip files, and never more than
// source.MaxSize in all, whatever sizes they declare. It reads the zip
// directory itself, since archive/zip adds four times as much to the wasm.
package archive

import (
	"bytes"
	"compress/flate"
	"compress/gzip"
	"encoding/binary"
	"hash/crc32"
	"io"
	"math"
	"strings"

	"multirel/core/format/internal/source"
)

// The signatures of a zip file's records.
const (
	localRecord   = "PK\x03\x04"
	centralRecord = "PK\x01\x02"
	endRecord     = "PK\x05\x06"
	end64Record   = "PK\x06\x06"
)

// IsZip reports whether data starts as a zip file does.
func IsZip(data []byte) bool { return bytes.HasPrefix(data, []byte(localRecord)) }

// IsGzip reports whether data starts as a gzip file does.
func IsGzip(data []byte) bool { return bytes.HasPrefix(data, []byte("\x1f\x8b\x08")) }

// Gunzip unpacks a gzip file.
func Gunzip(data []byte) ([]byte, error) {
	stream, err := gzip.NewReader(bytes.NewReader(data))
	if err != nil {
		return nil, damaged()
	}
	return readAtMost(stream, number(data, len(data)-4, 4), source.MaxSize)
}

// A Zip is an opened zip file.
type Zip struct {
	data    []byte
	entries map[string]entry // by name, in lower case
	room    int              // how many more bytes may be unpacked
}

type entry struct {
	offset, packed, size int
	checksum             uint32
	stored               bool
}

// OpenZip reads the directory, and refuses a file that declares too much.
func OpenZip(data []byte) (*Zip, error) {
	end := bytes.LastIndex(data, []byte(endRecord))
	if end < 0 {
		return nil, damaged()
	}
	at := number(data, end+16, 4)
	if end64 := number(data, end-12, 8); startsAt(data, end64, end64Record) {
		at = number(data, end64+48, 8)
	}
	z, declared := &Zip{data: data, entries: map[string]entry{}, room: source.MaxSize}, 0
	for startsAt(data, at, centralRecord) {
		nameAt := at + 46
		extraAt := nameAt + number(data, at+28, 2)
		commentAt := extraAt + number(data, at+30, 2)
		if commentAt > len(data) {
			return nil, damaged()
		}
		e := entryOf(data[at:nameAt], data[extraAt:commentAt])
		if e.size > source.MaxSize-declared {
			return nil, tooLarge()
		}
		declared += e.size
		z.entries[key(string(data[nameAt:extraAt]))] = e
		at = commentAt + number(data, at+32, 2)
	}
	if len(z.entries) == 0 {
		return nil, damaged()
	}
	return z, nil
}

func entryOf(record, extra []byte) entry {
	const inZip64, zip64Tag = math.MaxUint32, 1
	e := entry{stored: number(record, 10, 2) == 0, checksum: binary.LittleEndian.Uint32(record[16:])}
	at := 0
	for at < len(extra) && number(extra, at, 2) != zip64Tag {
		at += 4 + number(extra, at+2, 2)
	}
	at += 4
	field := func(offset int) int {
		if binary.LittleEndian.Uint32(record[offset:]) != inZip64 || at >= len(extra) {
			return number(record, offset, 4)
		}
		at += 8
		return number(extra, at-8, 8)
	}
	e.size, e.packed, e.offset = field(24), field(20), field(42)
	return e
}

func key(name string) string {
	return strings.ToLower(strings.TrimPrefix(strings.ReplaceAll(name, `\`, "/"), "/"))
}

// Has reports whether the zip holds a file with this name.
func (z *Zip) Has(name string) bool {
	_, found := z.entries[key(name)]
	return found
}

// Read unpacks the file with this name.
func (z *Zip) Read(name string) ([]byte, error) {
	e, found := z.entries[key(name)]
	start := e.offset + 30 + number(z.data, e.offset+26, 2) + number(z.data, e.offset+28, 2)
	if !found || !startsAt(z.data, e.offset, localRecord) || e.packed > len(z.data)-start {
		return nil, damaged()
	}
	var stream io.Reader = bytes.NewReader(z.data[start : start+e.packed])
	if !e.stored {
		stream = flate.NewReader(stream)
	}
	content, err := readAtMost(stream, e.size, z.room)
	if err == nil && crc32.ChecksumIEEE(content) != e.checksum {
		return nil, damaged()
	}
	z.room -= len(content)
	return content, err
}

// readAtMost uses the declared size only as a hint.
func readAtMost(stream io.Reader, declared, room int) ([]byte, error) {
	content := bytes.NewBuffer(make([]byte, 0, min(declared, room)+bytes.MinRead))
	_, err := content.ReadFrom(io.LimitReader(stream, int64(room)+1))
	switch {
	case content.Len() > room:
		return nil, tooLarge()
	case err != nil:
		return nil, damaged()
	}
	return content.Bytes(), nil
}

// number reads a little-endian field. It gives 0 outside data, and caps what no file of ours could hold.
func number(data []byte, at, size int) int {
	if at < 0 || at > len(data)-size {
		return 0
	}
	var field [8]byte
	copy(field[:], data[at:at+size])
	return int(min(binary.LittleEndian.Uint64(field[:]), 2*source.MaxSize))
}

func startsAt(data []byte, at int, signature string) bool {
	return at <= len(data) && bytes.HasPrefix(data[at:], []byte(signature))
}

func damaged() error {
	return source.BadInput(0, "this packed file is cut off or damaged: save or download it again")
}

func tooLarge() error {
	return source.TooLarge(0, "the file unpacks to more than %d MiB, which is the limit: save only the links, as CSV", source.MaxSize>>20)
}
