# Runs the cases of TOPIC with the script RUN, if that is there.
if(EXISTS ${RUN})
    execute_process(COMMAND ${RUN} --verbose ${TOPIC} COMMAND_ERROR_IS_FATAL ANY)
else()
    message("Skipped: the shared folder with the published cases is absent.")
endif()
