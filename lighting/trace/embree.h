#pragma once

// The calls in which Embree 3 and 4 differ. Only the tracer includes this.

#if SCONCE_EMBREE_MAJOR == 3
#include <embree3/rtcore.h>
#else
#include <embree4/rtcore.h>
#endif

namespace sconce {

/// Whether the rays of a packet run side by side, so that Embree may traverse them together.
enum class Coherence : bool { incoherent, coherent };

#if SCONCE_EMBREE_MAJOR == 3

inline RTCIntersectContext query_context(Coherence coherence) {
    RTCIntersectContext context;
    rtcInitIntersectContext(&context);
    if (coherence == Coherence::coherent) context.flags = RTC_INTERSECT_CONTEXT_FLAG_COHERENT;
    return context;
}

inline void intersect_packet(const int* active, RTCScene scene, RTCRayHit16& rays, Coherence coherence) {
    RTCIntersectContext context = query_context(coherence);
    rtcIntersect16(active, scene, &context, &rays);
}

inline void occlude_packet(const int* active, RTCScene scene, RTCRay16& rays, Coherence coherence) {
    RTCIntersectContext context = query_context(coherence);
    rtcOccluded16(active, scene, &context, &rays);
}

#else

inline void intersect_packet(const int* active, RTCScene scene, RTCRayHit16& rays, Coherence coherence) {
    RTCIntersectArguments arguments;
    rtcInitIntersectArguments(&arguments);
    if (coherence == Coherence::coherent) arguments.flags = RTC_RAY_QUERY_FLAG_COHERENT;
    rtcIntersect16(active, scene, &rays, &arguments);
}

inline void occlude_packet(const int* active, RTCScene scene, RTCRay16& rays, Coherence coherence) {
    RTCOccludedArguments arguments;
    rtcInitOccludedArguments(&arguments);
    if (coherence == Coherence::coherent) arguments.flags = RTC_RAY_QUERY_FLAG_COHERENT;
    rtcOccluded16(active, scene, &rays, &arguments);
}

#endif

}  // namespace sconce
