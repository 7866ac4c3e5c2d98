/* A game at its smallest, built outside the source tree. It succeeds if the level's frames are not black. */

#define GL_GLEXT_PROTOTYPES
#include <EGL/egl.h>
#include <EGL/eglext.h>
#include <GL/gl.h>
#include <sconce.h>
#include <stdio.h>

static int draws_a_frame(const char* path) {
    const sconce_camera camera = {{0, 0, 60}, {90, 0, 0}, 60};
    unsigned char pixel[4] = {0};
    sconce_level* level = sconce_level_load_file(path);
    sconce_world* world = sconce_world_create(level);
    sconce_renderer* renderer = sconce_renderer_create(level, eglGetProcAddress);
    if (sconce_world_step(world, 1, NULL) && sconce_renderer_draw_scene(renderer, world, &camera, 16, 16, NULL) &&
        sconce_renderer_finish(renderer, 0)) {
        glReadPixels(8, 8, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
    } else {
        puts(sconce_last_error());
    }
    sconce_renderer_free(renderer);
    sconce_world_free(world);
    sconce_level_free(level);
    return pixel[0] > 50;
}

int main(int argc, char** argv) {
    const EGLint wanted[] = {EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT, EGL_RED_SIZE, 8,
                             EGL_NONE};
    const EGLint size[] = {EGL_WIDTH, 16, EGL_HEIGHT, 16, EGL_NONE};
    const EGLint version[] = {EGL_CONTEXT_MAJOR_VERSION, 4, EGL_CONTEXT_MINOR_VERSION, 5, EGL_NONE};
    EGLDisplay display = eglGetPlatformDisplay(EGL_PLATFORM_SURFACELESS_MESA, EGL_DEFAULT_DISPLAY, NULL);
    EGLConfig config = NULL;
    EGLint count = 0;
    eglInitialize(display, NULL, NULL);
    eglBindAPI(EGL_OPENGL_API);
    eglChooseConfig(display, wanted, &config, 1, &count);
    EGLSurface surface = eglCreatePbufferSurface(display, config, size);
    eglMakeCurrent(display, surface, surface, eglCreateContext(display, config, EGL_NO_CONTEXT, version));
    for (int round = 0; round < 3; ++round) {
        if (argc != 2 || !draws_a_frame(argv[1])) return 1;
    }
    return 0;
}
