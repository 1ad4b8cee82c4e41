/*
 * cairo draws the picture in bands and libpng takes it row by row, so that a large one
 * needs little memory and can be cancelled.
 */
#include <png.h>
#include <zlib.h>

#include "render/canvas.h"
#include "render/formats.h"

#define PIXELS_PER_BAND (1 << 20)

typedef struct Encoder
{
	png_structp png;
	png_infop info;
	int32_t width;
	bool has_alpha;
	png_bytep row;
} Encoder;

static void
release_encoder(void *object)
{
	Encoder *encoder = object;

	png_destroy_write_struct(&encoder->png, &encoder->info);
}

static void
on_error(png_structp png, png_const_charp message)
{
	png_longjmp(png, 1);
}

static void
on_write(png_structp png, png_bytep bytes, size_t length)
{
	/* The sink remembers a failure. */
	sink_write(png_get_io_ptr(png), bytes, (unsigned) length);
}

static void
on_flush(png_structp png)
{
}

static void
write_header(Encoder *encoder, Sink *sink, int32_t height)
{
	png_structp png = encoder->png;

	if (setjmp(png_jmpbuf(png)))
		require_allocated(NULL);
	png_set_write_fn(png, sink, on_write, on_flush);
	png_set_IHDR(png, encoder->info, (png_uint_32) encoder->width, (png_uint_32) height,
				 8, encoder->has_alpha ? PNG_COLOR_TYPE_RGBA : PNG_COLOR_TYPE_RGB,
				 PNG_INTERLACE_NONE, PNG_COMPRESSION_TYPE_DEFAULT,
				 PNG_FILTER_TYPE_DEFAULT);

	/* A row of flat colour differs from the one above in few places: runs of zeroes. */
	png_set_filter(png, PNG_FILTER_TYPE_BASE, PNG_FILTER_UP);
	png_set_compression_strategy(png, Z_RLE);
	png_write_info(png, encoder->info);
}

/* cairo's colours are multiplied by their alpha, and PNG's are not. */
static png_byte
without_alpha(uint32_t part, uint32_t alpha)
{
	return (png_byte) (alpha == 0 ? 0 : ((part & 0xFF) * 255 + alpha / 2) / alpha);
}

static void
convert_row(const Encoder *encoder, const uint32_t *pixels)
{
	png_bytep out = encoder->row;

	for (const uint32_t *end = pixels + encoder->width; pixels < end; pixels++)
	{
		uint32_t pixel = *pixels;
		uint32_t alpha = pixel >> 24;

		out[0] =
			alpha == 255 ? (png_byte) (pixel >> 16) : without_alpha(pixel >> 16, alpha);
		out[1] =
			alpha == 255 ? (png_byte) (pixel >> 8) : without_alpha(pixel >> 8, alpha);
		out[2] = alpha == 255 ? (png_byte) pixel : without_alpha(pixel, alpha);
		out[3] = (png_byte) alpha;
		out += encoder->has_alpha ? 4 : 3;
	}
}

static void
write_row(Encoder *encoder, const uint32_t *pixels)
{
	if (setjmp(png_jmpbuf(encoder->png)))
		require_allocated(NULL);
	convert_row(encoder, pixels);
	png_write_row(encoder->png, encoder->row);
}

static void
write_end(Encoder *encoder)
{
	if (setjmp(png_jmpbuf(encoder->png)))
		require_allocated(NULL);
	png_write_end(encoder->png, NULL);
}

static Encoder *
create_encoder(const Scene *scene)
{
	Encoder *encoder = NEW(Encoder);

	*host_on_release(release_encoder) = encoder;
	encoder->width = scene->width;
	encoder->has_alpha = scene->background.alpha < 1;
	encoder->row = NEW_ARRAY(png_byte, 4 * scene->width);
	encoder->png = require_allocated(
		png_create_write_struct(PNG_LIBPNG_VER_STRING, NULL, on_error, NULL));
	encoder->info = require_allocated(png_create_info_struct(encoder->png));
	return encoder;
}

Bytes
render_png(Scene *scene)
{
	int32_t band_height = CLAMP(PIXELS_PER_BAND / scene->width, 1, scene->height);
	Canvas *canvas = canvas_create();
	cairo_t *cairo =
		canvas_open(canvas, cairo_image_surface_create(CAIRO_FORMAT_ARGB32,
													   scene->width, band_height));
	const unsigned char *band = cairo_image_surface_get_data(canvas->surface);
	ptrdiff_t stride = cairo_image_surface_get_stride(canvas->surface);
	Encoder *encoder = create_encoder(scene);

	write_header(encoder, &canvas->sink, scene->height);
	for (int32_t top = 0; top < scene->height; top += band_height)
	{
		cairo_set_operator(cairo, CAIRO_OPERATOR_CLEAR);
		cairo_paint(cairo);
		cairo_set_operator(cairo, CAIRO_OPERATOR_OVER);
		draw_scene(scene, cairo, top, top + band_height);
		cairo_surface_flush(canvas->surface);
		canvas_check(canvas);
		for (int32_t row = 0; row < MIN(band_height, scene->height - top); row++)
		{
			write_row(encoder, (const uint32_t *) (band + row * stride));
			host_check_interrupts();
		}
		cairo_translate(cairo, 0, -band_height);
	}
	write_end(encoder);
	return canvas_finish(canvas);
}
