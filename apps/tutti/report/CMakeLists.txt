target_sources(tutti_command PRIVATE
  blame.cpp event_stream.cpp figures.cpp report_command.cpp trace.cpp trace_reader.cpp)
target_include_directories(tutti_command PRIVATE .. ${CMAKE_CURRENT_BINARY_DIR})

file(READ page/page.html page_html)
file(READ page/page.css page_css)
set(scripts page/parts.js page/progress.js page/activity.js page/pairs.js page/page.js)
set(page_script "")
foreach(script ${scripts})
  file(READ ${script} text)
  string(APPEND page_script "${text}")
endforeach()
configure_file(report_page.h.in report_page.h @ONLY)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS
  page/page.html page/page.css ${scripts})
