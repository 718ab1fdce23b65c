// The few compiler extensions that we use, each with a fallback in plain C11.
// Build with -DXE_PORTABLE to use the fallbacks on any compiler.
#ifndef LIB_BASE_COMPILER_H
#define LIB_BASE_COMPILER_H

#if defined(__GNUC__) && !defined(__TINYC__) && !defined(XE_PORTABLE)
#define HAS_GNU_EXTENSIONS 1
#define PRINTF_LIKE(position) __attribute__((format(printf, position, (position) + 1)))
#define ALWAYS_INLINE inline __attribute__((always_inline))
#define NEVER_INLINE __attribute__((noinline))
#define RARELY(condition) __builtin_expect(!!(condition), 0)
#else
#define HAS_GNU_EXTENSIONS 0
#define PRINTF_LIKE(position)
#define ALWAYS_INLINE inline
#define NEVER_INLINE
#define RARELY(condition) (condition)
#endif

#define COUNT_OF(array) ((int)(sizeof(array) / sizeof((array)[0])))

// AddressSanitizer can check only blocks that come straight from malloc, so our allocators ask.
#if defined(__SANITIZE_ADDRESS__)
#define HAS_SANITIZER 1
#elif defined(__has_feature)
#define HAS_SANITIZER __has_feature(address_sanitizer)
#else
#define HAS_SANITIZER 0
#endif

#endif
