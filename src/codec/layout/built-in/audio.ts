export const WAV = `// WAV: chunks in a RIFF container
order le;

enum Encoding : u16 {
  pcm = 1, adpcm = 2, ieee_float = 3,
  a_law = 6, mu_law = 7, extensible = 0xFFFE
};

struct Chunk {
  char id[4];
  u32 size;
  sized (size) {
    switch (id) {
      case "fmt ":
        Encoding format;
        u16 channels;
        u32 sample_rate, bytes_per_second;
        u16 block_align, bits_per_sample;
        if (size > 16) { bytes extension[]; }
      case "fact":
        u32 sample_count;
      default:
        bytes data[];
    }
  }
  pad(size % 2);
};

expect char riff[4] = "RIFF";
u32 riff_size;
sized (riff_size) {
  expect char form[4] = "WAVE";
  Chunk chunks[];
}
`;

export const AIFF = `// AIFF and AIFF-C: chunks in an IFF container
order be;

struct Chunk {
  char id[4];
  u32 size;
  sized (size) {
    switch (id) {
      case "COMM":
        u16 channels;
        u32 frames;
        u16 bits_per_sample;
        f80 sample_rate;
        if (size > 18) {
          char compression[4];
          bytes compression_name[];
        }
      case "SSND":
        u32 offset, block_size;
        bytes samples[];
      case "NAME", "AUTH", "ANNO", "(c) ":
        macintosh text;
      default:
        bytes data[];
    }
  }
  pad(size % 2);
};

expect char iff[4] = "FORM";
u32 form_size;
sized (form_size) {
  char form[4];
  Chunk chunks[];
}
`;
