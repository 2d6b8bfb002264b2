add_subdirectory(types)
target_sources(tutti_rti1516e PRIVATE ambassador.cpp callbacks.cpp shared_state.cpp
  reporting/depiction.cpp reporting/reported_callbacks.cpp)

# The folders in which builds made for MAK's RTI, OpenRTI, CERTI and Portico look for RTI/.
set(links ${CMAKE_CURRENT_BINARY_DIR}/header_links)
foreach(folder HLA1516E rti1516e ieee1516-2010 ieee1516e)
  file(MAKE_DIRECTORY ${links}/${folder})
  file(CREATE_LINK ../RTI ${links}/${folder}/RTI SYMBOLIC)
endforeach()
install(DIRECTORY ${links}/ TYPE INCLUDE)
